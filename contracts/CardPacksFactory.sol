// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {ICardPacksFactory} from "./interfaces/ICardPacksFactory.sol";
import {Rewards} from "./rewards/Rewards.sol";

/// @title Gives a collection its packs
/// @notice One serves every site on a chain, and collections of any release.
contract CardPacksFactory is ICardPacksFactory {
    using Rewards for address;

    /// @inheritdoc ICardPacksFactory
    address public immutable implementation;

    constructor(address packsCode) {
        implementation = packsCode;
    }

    /// @inheritdoc ICardPacksFactory
    function createPacks(address collection) external returns (address packs) {
        collection.requireSenderIsOwner();
        bool exists;
        (packs, exists) = packsOf(collection);
        require(!exists, PacksAlreadyCreated(packs));

        Clones.cloneDeterministicWithImmutableArgs(implementation, abi.encodePacked(collection), 0);
        emit PacksCreated(collection, packs);
    }

    /// @inheritdoc ICardPacksFactory
    function packsOf(address collection) public view returns (address packs, bool exists) {
        packs = Clones.predictDeterministicAddressWithImmutableArgs(
            implementation,
            abi.encodePacked(collection),
            0
        );
        exists = packs.code.length > 0;
    }
}
