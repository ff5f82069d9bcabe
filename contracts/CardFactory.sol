// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {ICardCollection} from "./interfaces/ICardCollection.sol";
import {ICardFactory} from "./interfaces/ICardFactory.sol";

/// @title Creates collections
/// @notice Each site has its own, so that it lists only its own collections. All can share the two contracts
/// that it names.
/// @dev The clones are plain ERC-1167, which block explorers know and show with the verified source.
contract CardFactory is ICardFactory {
    /// @inheritdoc ICardFactory
    address public immutable implementation;

    /// @inheritdoc ICardFactory
    address public immutable renderer;

    /// @inheritdoc ICardFactory
    mapping(address collection => address creator) public creatorOf;

    /// @dev Neither needs code yet, so that a node can price this deployment before theirs.
    constructor(address collectionCode, address firstRenderer) {
        implementation = collectionCode;
        renderer = firstRenderer;
    }

    /// @inheritdoc ICardFactory
    function createCollection(
        string calldata name,
        string calldata symbol
    ) external returns (address collection) {
        collection = Clones.clone(implementation);
        creatorOf[collection] = msg.sender;
        emit CollectionCreated(collection, msg.sender, name, symbol);

        ICardCollection(collection).initialize(name, symbol, msg.sender, renderer);
    }
}
