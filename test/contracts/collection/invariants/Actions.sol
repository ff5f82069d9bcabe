// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {CardCollection} from "../../../../contracts/CardCollection.sol";
import {ICardFactory} from "../../../../contracts/interfaces/ICardFactory.sol";
import {MintRow} from "../../../../contracts/storage/MintRow.sol";
import {vm} from "../../support/Vm.sol";
import {Batches} from "../support/Batches.sol";
import {NaysayingRegistry, RefusingValidator} from "../support/Doubles.sol";
import {ALICE, BOB, MARKET, VAULT} from "../support/Fixture.sol";
import {Model} from "./Model.sol";

/// @notice What the fuzzer may do. The model says beforehand whether each call must succeed or must revert,
/// which is how "nothing moves without approval" and "revoking and burning always work" are checked.
abstract contract Actions is Model {
    CardCollection internal collection;
    address[4] internal actors = [ALICE, BOB, MARKET, VAULT];

    address private _registry = address(new NaysayingRegistry());
    address private _validator = address(new RefusingValidator());

    constructor(ICardFactory factory) {
        collection = CardCollection(factory.createCollection("Chess Club", "CHESS"));
        collection.renounceMinter();
        for (uint256 i; i < 3; ++i) {
            collection.setMinter(actors[i], true);
            accounts[actors[i]].isMinter = true;
        }
    }

    function mintCard(uint8 by, uint8 to, uint8 nameSeed) external {
        bytes memory data = abi.encodeCall(collection.mintCard, (_name(nameSeed), _actor(to)));
        if (_call(_actor(by), data, _mayMint(_actor(by), 1)))
            _recordMint(_takeNextId(), _actor(to), _name(nameSeed), 1);
    }

    function mintWithId(uint8 by, uint8 to, uint8 idSeed) external {
        uint256 id = idSeed % 8 == 0 ? type(uint256).max - (idSeed % 3) : idSeed % 24;
        bool isAllowed = _mayMint(_actor(by), 1) && !cards[id].wasMinted;
        if (_call(_actor(by), abi.encodeCall(collection.mintWithId, (_actor(to), id)), isAllowed))
            _recordMint(id, _actor(to), "", 1);
    }

    /// @dev Sometimes with enough names for a page, and sometimes at a position that the job has not reached.
    function mintBatch(uint8 by, uint8 to, uint8 nameSeed, uint16 level) external {
        bytes memory names = bytes.concat(Batches.name(_name(nameSeed)), new bytes(nameSeed % 5));
        uint256 position = jobPosition + (level % 7 == 1 ? 1 : 0);
        bool isAllowed = _mayMint(_actor(by), 2) && position == jobPosition && level != 0;
        MintRow[] memory rows = Batches.only(Batches.row(_actor(to), 2, level, 0));
        if (
            !_call(_actor(by), abi.encodeCall(collection.mintBatch, (0, position, names, rows, 0)), isAllowed)
        ) return;

        jobPosition += 2;
        for (uint256 i; i < 2; ++i) _recordMint(_takeNextId(), _actor(to), _name(nameSeed), level);
    }

    function setLevel(uint8 by, uint8 idSeed, uint16 level) external {
        uint256 id = _id(idSeed);
        bool isAllowed = accounts[_actor(by)].isMinter && cards[id].owner != address(0) && level != 0;
        if (_call(_actor(by), abi.encodeCall(collection.setLevel, (id, level)), isAllowed))
            cards[id].level = level;
    }

    /// @dev Three moves of one card, since the holding rule is about what follows what.
    function transfer(uint8 idSeed, uint8[3] calldata by, uint8[3] calldata to) external {
        uint256 id = _id(idSeed);
        for (uint256 i; i < by.length; ++i) {
            vm.warp(block.timestamp + uint256(by[i]) * 1 hours);
            address caller = _ownerOrActor(id, by[i]);
            bytes memory data = abi.encodeCall(collection.transferFrom, (cards[id].owner, _actor(to[i]), id));
            if (_call(caller, data, _mayMoveOrBurn(caller, id) && !isValidatorRefusing))
                _recordTransfer(id, _actor(to[i]));
        }
    }

    function burn(uint8 by, uint8 idSeed) external {
        uint256 id = _id(idSeed);
        address caller = _ownerOrActor(id, by);
        if (_call(caller, abi.encodeCall(collection.burn, (id)), _mayMoveOrBurn(caller, id))) _recordBurn(id);
    }

    function approve(uint8 by, uint8 to, uint8 idSeed) external {
        uint256 id = _id(idSeed);
        address caller = _ownerOrActor(id, by);
        address account = to % 5 == 0 ? address(0) : _actor(to);
        if (
            _call(caller, abi.encodeCall(collection.approve, (account, id)), _mayApprove(caller, account, id))
        ) cards[id].approved = account;
    }

    function setApprovalForAll(uint8 by, uint8 to, bool isApproved) external {
        bytes memory data = abi.encodeCall(collection.setApprovalForAll, (_actor(to), isApproved));
        if (_call(_actor(by), data, !isApproved || !_isFiltered(_actor(to))))
            operators[_actor(by)][_actor(to)] = isApproved;
    }

    function setFlag(uint8 who, uint8 flag, bool value) external {
        address actor = _actor(who);
        Account storage account = accounts[actor];
        if (flag % 4 == 0) collection.setMinter(actor, account.isMinter = value);
        else if (flag % 4 == 1) collection.setOperatorBlocked(actor, account.isBlocked = value);
        else collection.setHoldingTimeWhitelistedAddress(actor, account.isWhitelisted = value);
    }

    function setFilters(uint8 seed) external {
        isRegistryRefusing = seed % 5 == 1;
        isValidatorRefusing = seed % 7 == 1;
        collection.setOperatorFilterRegistry(isRegistryRefusing ? _registry : address(0), address(0));
        collection.setTransferValidator(isValidatorRefusing ? _validator : address(0));
    }

    function setMaxSupply(uint8 newCap) external {
        // Most small caps are passed over, or they would end most runs' minting early.
        if (newCap < 16 && newCap != ids.length) return;
        bool isAllowed = newCap != 0 && newCap >= ids.length && (cap == 0 || newCap <= cap);
        if (_call(address(this), abi.encodeCall(collection.setMaxSupply, (newCap)), isAllowed)) cap = newCap;
    }

    function changeBaseURI(uint8 seed) external {
        bool freeze = seed % 8 == 3;
        if (!_call(address(this), abi.encodeCall(collection.changeBaseURI, (_name(seed), freeze)), !isFrozen))
            return;
        (baseURI, isFrozen) = (_name(seed), freeze);
    }

    function _call(address caller, bytes memory data, bool mustSucceed) private returns (bool ok) {
        vm.prank(caller);
        (ok, ) = address(collection).call(data);
        vm.assertEq(ok, mustSucceed);
    }

    function _actor(uint8 seed) private view returns (address) {
        return actors[seed % actors.length];
    }

    function _ownerOrActor(uint256 id, uint8 seed) private view returns (address) {
        return seed % 3 == 0 && cards[id].owner != address(0) ? cards[id].owner : _actor(seed);
    }

    function _id(uint8 seed) private view returns (uint256) {
        return ids.length == 0 ? 0 : ids[seed % ids.length];
    }

    /// @dev From empty to longer than a storage slot.
    function _name(uint8 seed) private pure returns (string memory) {
        return LibString.repeat("Grandmaster", seed % 4);
    }
}
